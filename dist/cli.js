#!/usr/bin/env node
import { runCommand } from './bundle/index.js';

await runCommand();
