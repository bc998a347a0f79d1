# The kernel's tests and the whole verification suite at each vector width, and with no SIMD at all.
source .ci/common.sh

for setting in DOTNET_MaxVectorTBitWidth=128 DOTNET_MaxVectorTBitWidth=256 DOTNET_MaxVectorTBitWidth=512 DOTNET_EnableHWIntrinsic=0; do
    echo "$setting"
    env "$setting" dotnet test --no-build --filter 'FullyQualifiedName~LateralBatch|FullyQualifiedName~LaneMath|FullyQualifiedName~Sweep' | tail -n 20
    env "$setting" "$PILEFE" verify | tail -n 1
done
