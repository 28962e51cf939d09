// Preloaded with --import, this lets a thread or a process run a script that is written in TypeScript.
import { register } from 'tsx/esm/api';
// Its hundreds of files load several times faster before the hooks are in place.
import 'typebox';

register();
