export { common } from './common.ts';
export { draft } from './draft.ts';
export { plan } from './plan.ts';
export { replan } from './replan.ts';
export { rules } from './rules.ts';
export { task } from './task.ts';
