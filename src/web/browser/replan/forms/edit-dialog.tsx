import type { ComponentChildren } from 'preact';
import type { Replan } from '../../api/types.ts';
import { useAction } from '../../common/async.ts';
import { Dialog } from '../../common/dialog.tsx';
import { say } from '../../common/language.ts';
import type { Editor } from '../editor.ts';

interface Props {
  editor: Editor;
  title: string;
  hint: string;
  replan(): Replan;
  children: ComponentChildren;
}

/** A form whose answers make one replan. */
export function EditDialog({ editor, replan, ...content }: Props) {
  const action = useAction();
  return (
    <Dialog
      {...content}
      action={action}
      submit={say.replan.showEffect}
      onSubmit={() => action.run(() => editor.propose(replan()))}
      onClose={() => editor.show()}
    />
  );
}
