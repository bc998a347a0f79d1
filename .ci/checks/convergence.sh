# 10,000 random layered piles on curves that never soften, and 10,000 on every curve.
source .ci/common.sh

RANDOM_PILES=10000 dotnet test --no-build --filter 'FullyQualifiedName~ConvergenceTests' --logger 'console;verbosity=detailed' | tail -n 100
