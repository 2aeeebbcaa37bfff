import type { Layout } from '../../../layouts/layout.js';
import type { FieldMethod } from '../method.js';
import { methodFromRules } from './method.js';

/** The rules of a user's own layout. */
export const create = ({ rules = [], lang }: Layout): FieldMethod[] => [methodFromRules('rules', rules, lang)];
