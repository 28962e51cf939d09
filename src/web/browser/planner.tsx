import 'leaflet/dist/leaflet.css';
import './styles/base.css';
import './styles/draft.css';
import './styles/task.css';
import './styles/plan.css';
import './styles/calendar.css';
import './styles/timeline.css';
import './styles/map.css';
import './styles/replan.css';
import './styles/file.css';
import { render } from 'preact';
import { fetchOk } from './api/client.ts';
import { language } from './common/language.ts';
import { Failure } from './common/notes.tsx';
import { App } from './shell/app.tsx';

document.documentElement.lang = language;

try {
  const settings = await (await fetchOk('assets/settings.json')).json();
  render(<App settings={settings} />, document.body);
} catch (error) {
  render(<Failure error={error} />, document.body);
}
