// What apps get from this folder.
export { Window } from './window';
