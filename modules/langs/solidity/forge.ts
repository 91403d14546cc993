// What makes forge run a project's program, even to format.
import type { CodeFile } from "../../../src/api";

const SECTIONS = "bind_json coverage dependencies doc etherscan fmt fuzz invariant labels lint rpc_endpoints soldeer";

const OPTIONS = `additional_compiler_profiles allow_* always_use_create_2_factory assertions_revert ast auto_detect_*
  block_* broadcast build_info* bytecode_hash cache cache_path cbor_metadata chain chain_id code_size_limit
  compilation_restrictions create2_* deny deny_warnings disable_block_gas_limit dynamic_test_linking eth_rpc_*
  etherscan_api_key evm_version extra_output* ffi force fork_block_number fs_permissions gas_* ignored_* include_paths
  initial_balance isolate legacy_assertions libraries libs match_* memory_limit model_checker names no_match_*
  no_rpc_rate_limit no_storage_caching offline optimizer* out remappings revert_strings rpc_storage_caching script
  sender sizes skip snapshots sparse_mode src test threads tx_origin use_literal_content verbosity via_ir`;

export function rules(): (string | CodeFile)[] {
  // A compiler that is not given as a version is a path.
  const versions: string[] = [];
  for (let minor = 4; minor <= 9; minor++)
    for (let patch = 0; patch < 50; patch++) versions.push(`0.${minor}.${patch}`);
  const compilers = ["solc", "solc_version"].map((key) => `${key}=${table.concat(versions, "|")}`);
  const [profile] = string.gsub(`${SECTIONS} ${OPTIONS} ${table.concat(compilers, " ")}`, "%S+", "profile.*.%0");
  // .env can set any option, and the config of each library is loaded too, in node_modules as well.
  return [{ file: "**/foundry.toml", harmless: `${SECTIONS} ${profile}` }, ".env", "**/node_modules"];
}
