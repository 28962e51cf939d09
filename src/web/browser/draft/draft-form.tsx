import { useCallback, useMemo, useState } from 'preact/hooks';
import type { PageSettings } from '../../../http/page/settings.ts';
import { useApi } from '../api/context.ts';
import type { Extensions, ListedTask, TableSettings } from '../api/types.ts';
import { useAction, useLast, useLoaded } from '../common/async.ts';
import { say } from '../common/language.ts';
import { goTo } from '../shell/address.ts';
import { nameAfterFile } from '../task/versions.ts';
import { Customers, PointCounts } from './customers/customers.tsx';
import { useSpots } from './customers/use-spots.ts';
import { FileForm } from './file-form.tsx';
import { PeriodForm } from './period-form.tsx';
import { useReading } from './reading/use-reading.ts';
import { ReplanForm } from './replan-form.tsx';
import { RulesForm } from './rules-form.tsx';
import { amend } from './submission.ts';
import type { TeamEdits } from './team/edits.ts';
import { Team } from './team/team.tsx';
import type { Upload } from './upload.ts';

interface Props {
  upload: Upload;
  site: PageSettings;
  tasks: ListedTask[];
  replan?: string;
  /** The `extensions` of the task that is replanned. */
  earlierRules?: Extensions;
  /** The period and the team are kept by the screen, to outlast a corrected file. */
  period: TableSettings;
  team: TeamEdits;
  onPeriod(change: TableSettings): void;
  onTeam(team: TeamEdits): void;
}

/** One file on its way to becoming a task: its check, what the planner adds, and the button that plans it. */
export function DraftForm({ upload, site, tasks, replan, earlierRules, period, team, ...props }: Props) {
  const api = useApi();
  const [rules, setRules] = useState<TableSettings>({});
  const [earlier, setEarlier] = useState(replan);
  // These prices need the starting plan, which the file may lack.
  const fileRules = useMemo(() => (earlier ? withoutStability(rules) : rules), [rules, earlier]);
  const reader = useReading(upload, period, fileRules);
  const { reading } = reader;
  // A slip in one field must not take the others off the screen.
  const readable = useLast(reading?.request && reading);
  const spots = useSpots(readable, site.hasGeocoder);

  const edits = { moves: spots.moves, team, rules, earlier, earlierRules };
  // A change of the rules comes by way of a new reading.
  const check = useLoaded(
    useCallback(
      async (signal) => {
        const amended = reading && (await amend(api, reading, edits));
        return amended ? api.validate(amended.body, amended.settings, signal) : reading;
      },
      [api, reading, spots.moves, team, earlier, earlierRules],
    ),
  );
  const request = useLast(check.value?.request);

  const submission = useAction();
  const submit = async () => {
    const current = await reader.read();
    const { body, settings } = (await amend(api, current, edits)) ?? { ...upload, ...current };
    const { id } = await api.submit(body, settings);
    await nameAfterFile(api, id, upload.name);
    goTo({ task: id });
  };
  const rulesProps = {
    settings: rules,
    rules: request?.extensions ?? {},
    onChange: (change: TableSettings) => setRules((before) => ({ ...before, ...change })),
  };
  const chooseEarlier = (id?: string) => {
    setEarlier(id);
    if (!id) setRules(withoutStability);
  };

  return (
    <FileForm
      upload={upload}
      reader={reader}
      check={check}
      action={submission}
      submit={say.draft.plan}
      onSubmit={submit}
      beside={<PointCounts spots={spots.spots} />}
    >
      {readable && <Customers {...spots} site={site} />}
      {(reading?.table?.is_list ?? upload.kind === 'csv') && (
        <PeriodForm period={period} onChange={props.onPeriod} />
      )}
      {readable?.request && (
        <Team
          request={readable.request}
          edits={team}
          spots={spots.spots}
          site={site}
          onChange={props.onTeam}
        />
      )}
      {request && (
        <>
          <RulesForm {...rulesProps} />
          <ReplanForm
            {...rulesProps}
            tasks={tasks}
            earlier={earlier}
            fileHasPlan={!!readable?.request?.initial_routes?.length}
            onEarlier={chooseEarlier}
          />
        </>
      )}
    </FileForm>
  );
}

const withoutStability = ({ stability_day, stability_employee, ...others }: TableSettings) => others;
