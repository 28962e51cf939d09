# Needs your build of the image, a Secret named roundsman with DATABASE_URL and API_KEYS,
# KEDA, and a Prometheus that scrapes the pods. See docs/operations.md.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: roundsman
spec:
  selector:
    matchLabels: { app: roundsman }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app: roundsman }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      terminationGracePeriodSeconds: 15
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, fsGroup: 1000 }
      containers:
        - name: roundsman
          image: roundsman:0.1.0
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - secretRef: { name: roundsman }
          env:
            # The default would be all the cores of the node.
            - { name: SOLVER_THREADS, value: "2" }
          resources:
            requests: { cpu: "2", memory: 2Gi }
            limits: { memory: 4Gi }
          # Long enough to wait for the database and to migrate it.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 180
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: road-cache, mountPath: /data }
      volumes:
        - { name: road-cache, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: roundsman
spec:
  selector: { app: roundsman }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: roundsman
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: roundsman }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: roundsman
spec:
  scaleTargetRef: { name: roundsman }
  minReplicaCount: 2
  # PostgreSQL's default of 100 connections serves no more.
  maxReplicaCount: 6
  triggers:
    # A pod for every two tasks. Running ones count too, or a busy service with an empty queue would shrink.
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring:9090
        query: sum(max by (lane) (roundsman_tasks_queued + roundsman_tasks_running))
        threshold: "2"
        # With the database down the query is empty, which must not read as an empty queue.
        ignoreNullValues: "false"
