apiVersion: apps/v1
kind: Deployment
metadata:
  name: behest-node
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app: behest-node }
  template:
    metadata:
      labels: { app: behest-node }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add BEHEST_* variables of its own for each Service.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      terminationGracePeriodSeconds: 20
      containers:
        - name: node
          image: behest
          args: [serve]
          ports: [{ name: http, containerPort: 7420 }]
          env:
            - name: BEHEST_TOKEN
              valueFrom: { secretKeyRef: { name: behest, key: token } }
            - name: POD_IP
              valueFrom: { fieldRef: { fieldPath: status.podIP } }
            - { name: BEHEST_ADVERTISE, value: "http://$(POD_IP):7420" }
            - { name: BEHEST_REDIS, value: "redis://behest-redis:6379" }
            - { name: BEHEST_RENDERER, value: "http://behest-renderer:7420" }
            # Narrow this to the range of the ingress controller's pods.
            - { name: BEHEST_TRUST_PROXY, value: uniquelocal }
            - { name: BEHEST_LOG_LEVEL, value: info }
            - { name: BEHEST_LIMIT, value: sessions=4000 }
            - { name: NODE_OPTIONS, value: --max-old-space-size=1536 }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { memory: 2Gi }
          # It fails while Redis is away, which is no reason for a restart.
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          # Lets the Service stop sending here before the node hands its sessions over.
          lifecycle:
            preStop: { exec: { command: [sleep, "5"] } }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: v1
kind: Service
metadata:
  name: behest-node
spec:
  selector: { app: behest-node }
  ports: [{ name: http, port: 7420, targetPort: http }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: behest-node
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app: behest-node }
