# Key-value storage. These commands are built in; the module is here for scripts that import it.

export alias "kv set" = kv set
export alias "kv get" = kv get
export alias "kv list" = kv list
export alias "kv drop" = kv drop
export alias "kv universal-variable-hook" = kv universal-variable-hook
