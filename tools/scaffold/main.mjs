#!/usr/bin/env node
// The package's command. Its address is documented, so it stays here.
import '../install/scaffold/main.mjs';
