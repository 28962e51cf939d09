global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: roundsman
    # Compose gives the name one address for each instance.
    dns_sd_configs:
      - { names: [roundsman], type: A, port: 8080, refresh_interval: 5s }
