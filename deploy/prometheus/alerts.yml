groups:
  - name: roundsman
    rules:
      - alert: RoundsmanDown
        expr: absent(up{job="roundsman"} == 1)
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: No instance answers.

      - alert: RoundsmanInstanceDown
        expr: up{job="roundsman"} == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: RoundsmanStoreDown
        expr: roundsman_store_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot store tasks. Its database is down or takes no writes."

      # The result of a failed task is a 500 too, however often it is asked for. That has an alert of its own.
      - alert: RoundsmanServerErrors
        expr: |
          sum(rate(roundsman_http_requests_total{route=~"/vrs/.*", status=~"5.."}[5m])
            unless rate(roundsman_http_requests_total{route=~".*/result.*", status="500"}[5m]))
          / sum(rate(roundsman_http_requests_total{route=~"/vrs/.*"}[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $value | humanizePercentage }} of API requests fail."

      - alert: RoundsmanQueueSlow
        expr: |
          max by (lane) (roundsman_queue_oldest_age_seconds{lane="short"}) > 60
          or max by (lane) (roundsman_queue_oldest_age_seconds{lane="long"}) > 1800
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "Tasks wait too long in the {{ $labels.lane }} lane. Add instances."

      - alert: RoundsmanTasksFailing
        expr: sum(increase(roundsman_tasks_finished_total{outcome="failed"}[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: Tasks have failed. Look for "Task failed" in the log.

      - alert: RoundsmanEventLoopSlow
        expr: nodejs_eventloop_lag_p99_seconds{job="roundsman"} > 0.1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} is slow to answer. Lower SOLVER_THREADS, or give it more cores."
