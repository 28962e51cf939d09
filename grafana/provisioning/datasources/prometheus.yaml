apiVersion: 1

datasources:
  - name: Prometheus
    uid: roundsman-prometheus
    type: prometheus
    access: proxy
    url: $PROMETHEUS_URL
    jsonData:
      timeInterval: 5s
