// Preloaded with --import. Threads inherit that flag, so pool workers also run from the source.
import { register } from 'tsx/esm/api';
// Its hundreds of files load several times faster before the hooks are in place.
import 'typebox';

register();
