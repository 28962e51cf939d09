import { parentPort, workerData } from 'node:worker_threads';
import { prepareTravel } from '../../../src/travel/index.ts';

parentPort.postMessage(await prepareTravel(workerData.input, workerData.host));
