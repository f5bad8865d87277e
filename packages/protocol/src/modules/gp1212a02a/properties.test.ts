import { describeModuleProperties } from '../../../../../test-support/module-properties.ts';
import { gp1212a02a } from './index.ts';

describeModuleProperties(gp1212a02a);
