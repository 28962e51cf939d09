// Preloaded with --import. Threads inherit that flag, so pool workers also run from the source.
import { register } from 'tsx/esm/api';

register();
