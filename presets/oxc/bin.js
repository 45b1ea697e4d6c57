#!/usr/bin/env node
import '@configurator/cli/bin'
