#!/usr/bin/env node
/// <reference types="node" />
import process from 'node:process';
import { runCommand } from './command.js';

const { status, stdout, stderr } = runCommand(process.argv.slice(2));
if (stdout) console.log(stdout);
if (stderr) console.error(stderr);
process.exitCode = status;
