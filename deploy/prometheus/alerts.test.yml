# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: one instance stops, and then the other
    interval: 1m
    input_series:
      - { series: 'up{job="roundsman", instance="a"}', values: 1 0x20 }
      - { series: 'up{job="roundsman", instance="b"}', values: 1x9 0x11 }
    alert_rule_test:
      - { alertname: RoundsmanInstanceDown, eval_time: 4m, exp_alerts: [] }
      - alertname: RoundsmanInstanceDown
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: warning, job: roundsman, instance: a }
            exp_annotations: { summary: a does not answer. }
      - { alertname: RoundsmanDown, eval_time: 9m, exp_alerts: [] }
      - alertname: RoundsmanDown
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations: { summary: No instance answers. }

  - name: the database restarts, and later stays down
    interval: 1m
    input_series:
      - { series: 'roundsman_store_up{instance="a"}', values: 1 0 1 1 0x5 }
    alert_rule_test:
      - { alertname: RoundsmanStoreDown, eval_time: 1m, exp_alerts: [] }
      - alertname: RoundsmanStoreDown
        eval_time: 6m
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations: { summary: a cannot store tasks. Its database is down or takes no writes. }

  - name: a failed task is polled throughout, and later submits fail
    interval: 1m
    input_series:
      - { series: 'roundsman_http_requests_total{route="/vrs/tasks", status="202"}', values: 0+60x40 }
      - { series: 'roundsman_http_requests_total{route="/vrs/tasks", status="503"}', values: 0x19 0+30x20 }
      - {
          series: 'roundsman_http_requests_total{route="/vrs/tasks/{id}/result", status="500"}',
          values: 0+30x40,
        }
      - { series: 'roundsman_http_requests_total{route="/readyz", status="503"}', values: 0+60x40 }
    alert_rule_test:
      - { alertname: RoundsmanServerErrors, eval_time: 19m, exp_alerts: [] }
      - alertname: RoundsmanServerErrors
        eval_time: 35m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations: { summary: 25% of API requests fail. }

  - name: neither lane is served
    interval: 1m
    input_series:
      - { series: 'roundsman_queue_oldest_age_seconds{lane="short", instance="a"}', values: 0+60x20 }
      - { series: 'roundsman_queue_oldest_age_seconds{lane="short", instance="b"}', values: 0+60x20 }
      - { series: 'roundsman_queue_oldest_age_seconds{lane="long", instance="a"}', values: 0+60x40 }
    alert_rule_test:
      - { alertname: RoundsmanQueueSlow, eval_time: 5m, exp_alerts: [] }
      - alertname: RoundsmanQueueSlow
        eval_time: 10m
        exp_alerts:
          - exp_labels: { severity: warning, lane: short }
            exp_annotations: { summary: Tasks wait too long in the short lane. Add instances. }
      - alertname: RoundsmanQueueSlow
        eval_time: 38m
        exp_alerts:
          - exp_labels: { severity: warning, lane: long }
            exp_annotations: { summary: Tasks wait too long in the long lane. Add instances. }

  - name: one task fails
    interval: 1m
    input_series:
      - { series: 'roundsman_tasks_finished_total{outcome="failed"}', values: 0x4 1x30 }
      - { series: 'roundsman_tasks_finished_total{outcome="cancelled"}', values: 0+1x35 }
    alert_rule_test:
      - { alertname: RoundsmanTasksFailing, eval_time: 4m, exp_alerts: [] }
      - alertname: RoundsmanTasksFailing
        eval_time: 6m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: Tasks have failed. Look for "Task failed" in the log. }
      - { alertname: RoundsmanTasksFailing, eval_time: 25m, exp_alerts: [] }

  - name: one instance is starved of processor time
    interval: 1m
    input_series:
      - { series: 'nodejs_eventloop_lag_p99_seconds{job="roundsman", instance="a"}', values: 0.3x15 }
      - { series: 'nodejs_eventloop_lag_p99_seconds{job="roundsman", instance="b"}', values: 0.02x15 }
    alert_rule_test:
      - { alertname: RoundsmanEventLoopSlow, eval_time: 9m, exp_alerts: [] }
      - alertname: RoundsmanEventLoopSlow
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: warning, job: roundsman, instance: a }
            exp_annotations: { summary: "a is slow to answer. Lower SOLVER_THREADS, or give it more cores." }
