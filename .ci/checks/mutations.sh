#!/usr/bin/env bash
# A long run of the seeded mutation tests of the model, study, fit, override and unit parsers. A hang ends it too.
source .ci/common.sh

PILEFE_MUTATIONS=20000 timeout 900 dotnet test --no-build --filter 'FullyQualifiedName~PileFE.Tests.MutationTests' | tail -n 60
