import './styles/base.css';
import './styles/reference.css';
import { render } from 'preact';
import { fetchOk } from './api/client.ts';
import { useLoaded } from './common/async.ts';
import { Failure } from './common/notes.tsx';
import { TopBar } from './common/top-bar.tsx';
import { dereference } from './reference/openapi.ts';
import { Operations } from './reference/operations.tsx';

const loadDocument = async () => dereference(await (await fetchOk('openapi.json')).json());

function Reference() {
  const { value, error } = useLoaded(loadDocument);
  return (
    <>
      <TopBar home="./">
        <nav aria-label="Site">
          <a href="./">Tasks</a>
          <a href="openapi.json">openapi.json</a>
        </nav>
      </TopBar>
      <Failure error={error} />
      {value && <Operations document={value} />}
    </>
  );
}

render(<Reference />, document.body);
