// Runs before each file of step tests in `npm test`. See `suite-temp.ts`.
import { keepTempFilesIn } from '../../learning/check/private-temp';

keepTempFilesIn(process.env.WORKSHOP_SUITE_TEMP!);
