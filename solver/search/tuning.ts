export const TUNING = {
  blink: 0.005, neighbourDepth: 24, scanBudget: 400, allEmployees: 4, pooledAll: 16, kindChance: 0.15, anyChance: 0.02,
  removed: 10, wholeFactor: 0.6, stringMax: 10, split: 0.5, splitKeep: 0.1, sameDay: 0.6, whole: 0.5,
  wCluster: 0.15, wRoute: 0.005, wSwap: 0.02, wTail: 0.15, wHand: 0.001, wClose: 0.002, wDistrict: 0.02, district: 30, cluster: 10,
  hot: 1.5, cold: 0.015, hotPower: 2, coldPower: 1.5, shape: 1,
  excessShare: 0.3, excessFloor: 0.25, excessUntil: 0.9, excessPower: 2, step: 1.05, press: 3, relax: 1, strictFrom: 0.97,
  regions: 1, regionEmployees: 6, regionVisits: 400, sync: 2, sliceMs: 1000, abort: 1,
  alpha: 0.45, beam: 1e9, stay: 0.4, ban: 0, near: 0, steady: 0.6, shun: 0, routeBlink: 0, tailDepth: 16, tailRuin: 0.5, dearest: 0.2, noisy: 0,
} as Record<string, number>;
Object.assign(TUNING, JSON.parse(process.env.TUNE ?? '{}'));
