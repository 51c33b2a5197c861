import { expose } from 'comlink';
import { makeLesson, prepareSubject } from './answers/lesson.ts';
import { analyseSketch } from './answers/sketch.ts';
import { runTrial } from './answers/trial.ts';

const api = { prepareSubject, makeLesson, analyseSketch, runTrial };
export type TeachApi = typeof api;

expose(api);
