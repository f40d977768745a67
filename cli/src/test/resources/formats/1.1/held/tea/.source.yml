format: 1
repo: acme/kit
host: github.com
roster: tea
ref:
commit:
local_path: .myteam/tea
downloaded_at: "2026-12-24T10:49:09Z"
checksum: sha256:de269e39cfdf6a2959b117024f1736471f4b6124f40d5f8e714b94a91b59bf23
content_id: "9f2c1c5d6b1f0e7a3d84c2a95e60b7f1d3a8c4e2b6f09d715a3c8e4b2d6f0a19"
verification:
  status: unverified
  reason: updated
  content_fingerprint: sha256:de269e39cfdf6a2959b117024f1736471f4b6124f40d5f8e714b94a91b59bf23
  verified_at:
  verified_by:
  basis:
history:
  - at: "2026-12-24T10:49:02Z"
    action: downloaded
    fingerprint: sha256:e61af80e52ca6db09f71e89ffed90df82d45d89b763db9b8d95dca59ff4c879c
  - at: "2026-12-24T10:49:06Z"
    action: approved
    fingerprint: sha256:e61af80e52ca6db09f71e89ffed90df82d45d89b763db9b8d95dca59ff4c879c
    basis: approved unread
  - at: "2026-12-24T10:49:09Z"
    action: updated
    fingerprint: sha256:de269e39cfdf6a2959b117024f1736471f4b6124f40d5f8e714b94a91b59bf23
