{
  global: get_module;
  local: *;
};
