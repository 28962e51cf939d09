export { common } from './common.ts';
export { plan } from './plan.ts';
export { rules } from './rules.ts';
export { task } from './task.ts';
