{
  global: Java_org_unomap_*;
  local: *;
};
