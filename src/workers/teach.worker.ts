import { expose } from 'comlink';
import { makeLesson, prepareSubject } from './teach/lesson.ts';
import { analyseSketch } from './teach/sketch.ts';
import { runTrial } from './teach/trial.ts';

const api = { prepareSubject, makeLesson, analyseSketch, runTrial };
export type TeachApi = typeof api;

expose(api);
