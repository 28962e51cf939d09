import { useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import { useAction } from '../common/async.ts';
import { Dialog } from '../common/dialog.tsx';
import { TextField } from '../common/fields.tsx';
import { say } from '../common/language.ts';

interface Props {
  id: string;
  name: string;
  onRenamed(): void;
  onClose(): void;
}

export function RenameForm({ id, name, onRenamed, onClose }: Props) {
  const api = useApi();
  const action = useAction();
  const [typed, setTyped] = useState(name);
  const rename = async () => {
    await api.rename(id, typed);
    onRenamed();
    onClose();
  };
  return (
    <Dialog
      title={say.replan.history.rename}
      action={action}
      submit={say.replan.history.save}
      onSubmit={() => action.run(rename)}
      onClose={onClose}
    >
      <TextField label={say.replan.history.name} required initial={name} onChange={setTyped} />
    </Dialog>
  );
}
