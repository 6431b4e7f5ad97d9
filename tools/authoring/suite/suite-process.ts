// Runs before each file of step tests in `npm test`. See `suite-temp.ts`.
import { usePrivateTemp } from '../../learning/check/private-temp';

usePrivateTemp(process.env.WORKSHOP_SUITE_TEMP!);
