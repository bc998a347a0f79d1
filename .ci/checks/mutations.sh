#!/usr/bin/env bash
# A long run of the seeded mutation tests of the model, study, fit, override, unit, table, GEF and AGS parsers. A hang ends it too.
source .ci/common.sh

PILEFE_MUTATIONS=10000 timeout 900 dotnet test --no-build --filter 'FullyQualifiedName~MutationTests' | tail -n 60
