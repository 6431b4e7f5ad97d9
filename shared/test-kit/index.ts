export { browserCode } from './builds';
export { testsFor } from './define-tests';
export { until, within } from './patience';
export { withoutScripts } from './reply';
export { SALT_ORCHARD, WINTER_FERRY } from './sample-books';
