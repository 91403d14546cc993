-- Generated from modules/langs/solidity/forge.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local SECTIONS = "bind_json coverage dependencies doc etherscan fmt fuzz invariant labels lint rpc_endpoints soldeer"
local OPTIONS = "additional_compiler_profiles allow_* always_use_create_2_factory assertions_revert ast auto_detect_*\n  block_* broadcast build_info* bytecode_hash cache cache_path cbor_metadata chain chain_id code_size_limit\n  compilation_restrictions create2_* deny deny_warnings disable_block_gas_limit dynamic_test_linking eth_rpc_*\n  etherscan_api_key evm_version extra_output* ffi force fork_block_number fs_permissions gas_* ignored_* include_paths\n  initial_balance isolate legacy_assertions libraries libs match_* memory_limit model_checker names no_match_*\n  no_rpc_rate_limit no_storage_caching offline optimizer* out remappings revert_strings rpc_storage_caching script\n  sender sizes skip snapshots sparse_mode src test threads tx_origin use_literal_content verbosity via_ir"
function ____exports.rules()
    local versions = {}
    do
        local minor = 4
        while minor <= 9 do
            do
                local patch = 0
                while patch < 50 do
                    versions[#versions + 1] = (("0." .. tostring(minor)) .. ".") .. tostring(patch)
                    patch = patch + 1
                end
            end
            minor = minor + 1
        end
    end
    local compilers = __TS__ArrayMap(
        {"solc", "solc_version"},
        function(____, key) return (key .. "=") .. table.concat(versions, "|") end
    )
    local profile = string.gsub(
        (((SECTIONS .. " ") .. OPTIONS) .. " ") .. table.concat(compilers, " "),
        "%S+",
        "profile.*.%0"
    )
    return {{file = "**/foundry.toml", harmless = (SECTIONS .. " ") .. profile}, ".env", "**/node_modules"}
end
return ____exports
