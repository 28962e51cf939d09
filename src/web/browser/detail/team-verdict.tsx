import type { Replan } from '../api/types.ts';
import { percent } from '../common/format.ts';
import { say } from '../common/language.ts';
import { type Plan, teamOf } from '../plan/plan.ts';
import { judgeTeam, type TeamSize } from '../plan/team-size.ts';
import { EditLink } from '../replan/edit-link.tsx';
import { useEditor } from '../replan/editor.ts';
import { freeId } from '../replan/edits.ts';

const words = say.replan.team;

/** Whether the team is too small or too large, with a draft to put that to the test. */
export function TeamVerdict({ plan }: { plan: Plan }) {
  const editor = useEditor();
  const team = judgeTeam(plan);
  if (!team) return null;
  const trial = trialFor(plan, team);
  return (
    <p class="verdict" data-verdict={team.verdict}>
      <strong>{words[team.verdict]}</strong> {explain(team)}{' '}
      {editor && trial && (
        <EditLink editor={editor} replan={trial.replan}>
          {trial.label}
        </EditLink>
      )}
    </p>
  );
}

function explain({ verdict, load, unplaced, size, needed }: TeamSize): string {
  if (verdict === 'right') return words.works(percent(load));
  if (verdict === 'large') return words.spares(percent(load), needed, size);
  if (verdict === 'uneven') return words.misses(percent(load), unplaced);
  return unplaced > 0 ? words.lacks(unplaced, needed - size) : words.overworks(percent(load), needed - size);
}

/** One more like the busiest, or one fewer: the least busy. */
function trialFor(plan: Plan, { verdict }: TeamSize): { label: string; replan: Replan } | undefined {
  const byHours = teamOf(plan).sort((a, b) => a.totals.workedS - b.totals.workedS);
  const [idlest] = byHours;
  if (verdict === 'large') {
    return { label: words.tryWithout(idlest.id), replan: { remove: { employees: [idlest.givenId] } } };
  }
  const busiest = plan.request.employees?.find(({ id }) => id === byHours.at(-1)?.givenId);
  if (verdict !== 'small' || !busiest) return undefined;
  const { vacations, phone, imei, ref, ...terms } = busiest;
  const newcomer = { ...terms, id: freeId(words.newcomer, plan.employees) };
  return { label: words.tryMore, replan: { add: { employees: [newcomer] } } };
}
