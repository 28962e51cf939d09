import { PAGE_MESSAGES } from '../../../messages/page.ts';
import { language } from '../common/language.ts';
import { type Address, linkTo } from './address.ts';

/** Links to the same view in each other language, named in that language. */
export function LanguageSwitch({ address }: { address: Address }) {
  return Object.entries(PAGE_MESSAGES)
    .filter(([code]) => code !== language)
    .map(([code, { common }]) => (
      <a key={code} class="language" lang={code} href={`?lang=${code}${linkTo(address)}`}>
        {common.languageName}
      </a>
    ));
}
