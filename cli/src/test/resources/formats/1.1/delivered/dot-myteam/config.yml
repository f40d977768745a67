list_namespaces: []
