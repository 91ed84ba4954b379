import type { Command } from 'commander';

export function addSizeCommand(_program: Command): void {}
