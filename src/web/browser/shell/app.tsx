import { useMemo, useState } from 'preact/hooks';
import type { PageSettings } from '../../../http/page/settings.ts';
import { Api } from '../api/client.ts';
import { ApiContext } from '../api/context.ts';
import { say } from '../common/language.ts';
import { Notice } from '../common/notes.tsx';
import { TopBar } from '../common/top-bar.tsx';
import { StartScreen } from '../draft/start-screen.tsx';
import { UpdateScreen } from '../draft/update/update-screen.tsx';
import { TaskScreen } from '../task/task-screen.tsx';
import { linkTo, useAddress } from './address.ts';
import { KeyForm } from './key-form.tsx';
import { LanguageSwitch } from './language-switch.tsx';
import { apiKey } from './memory.ts';

export function App({ settings }: { settings: PageSettings }) {
  const address = useAddress();
  const [key, setKey] = useState(apiKey.get);
  const api = useMemo(() => new Api(key), [key]);
  const changeKey = (next: string) => {
    apiKey.set(next);
    setKey(next);
  };

  const screen = () => {
    if (settings.needsKey && !key) {
      return (
        <main class="narrow">
          <h1>{say.common.welcome}</h1>
          <Notice tone="warning" title={say.common.needsKey} />
        </main>
      );
    }
    if (address.update) return <UpdateScreen key={address.update} id={address.update} site={settings} />;
    if (!address.task) return <StartScreen key={address.replan} replan={address.replan} site={settings} />;
    return <TaskScreen key={address.task} id={address.task} address={address} site={settings} />;
  };

  return (
    <ApiContext.Provider value={api}>
      <TopBar home={linkTo({})}>
        <nav aria-label={say.common.site}>
          <a href={linkTo({})}>{say.common.plans}</a>
          <a href="docs">API</a>
          <LanguageSwitch address={address} />
        </nav>
        {settings.needsKey && <KeyForm current={key} onChange={changeKey} />}
      </TopBar>
      {screen()}
    </ApiContext.Provider>
  );
}
