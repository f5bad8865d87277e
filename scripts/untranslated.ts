// Lists the English that has no Japanese yet, and the Japanese that nothing uses.
import { missingTranslations, sourceTexts, unusedEntries } from './shown-texts.ts';

const texts = sourceTexts();
const faults = [...missingTranslations(texts), ...unusedEntries(texts)];
console.log(faults.join('\n') || 'Every text has its Japanese, and every entry is in use.');
process.exitCode = faults.length > 0 ? 1 : 0;
