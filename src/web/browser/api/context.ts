import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { Api } from './client.ts';

export const ApiContext = createContext(new Api(''));

/** A new object whenever the key changes, so that whatever depends on it loads again. */
export const useApi = (): Api => useContext(ApiContext);
