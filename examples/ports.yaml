# For: outcry serve --ports ports.yaml
bind: 127.0.0.1
allow:
  - 10.20.0.0/16
  - 192.168.1.15
ports:
  fix: 9870
  otto: 9872
passwords:
  BRA1: change-me
  MMA1: '0042#x'
