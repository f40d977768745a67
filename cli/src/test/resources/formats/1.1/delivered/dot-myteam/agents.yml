agents: [claude]
