import { run } from './commands.js';
import { installIfNeeded } from './prepare.js';

installIfNeeded();
run('npx tsx scripts/install-test-tools.ts');
run('npm run build');
run('npm run test:unit');
run('npm run test:e2e');
