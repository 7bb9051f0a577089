apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: behest-redis
spec:
  replicas: 1
  serviceName: behest-redis
  selector:
    matchLabels: { app: behest-redis }
  template:
    metadata:
      labels: { app: behest-redis }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add BEHEST_* variables of its own for each Service.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        fsGroup: 999
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: redis
          image: redis:7-alpine
          args: [--appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
          ports: [{ name: redis, containerPort: 6379 }]
          volumeMounts: [{ name: data, mountPath: /data }]
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 2Gi }
          readinessProbe:
            exec: { command: [sh, -c, "redis-cli ping | grep PONG"] }
            periodSeconds: 2
          livenessProbe:
            tcpSocket: { port: redis }
            periodSeconds: 10
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 10Gi } }
---
apiVersion: v1
kind: Service
metadata:
  name: behest-redis
spec:
  clusterIP: None
  selector: { app: behest-redis }
  ports: [{ name: redis, port: 6379, targetPort: redis }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: behest-redis
spec:
  podSelector:
    matchLabels: { app: behest-redis }
  policyTypes: [Ingress]
  ingress:
    - from: [{ podSelector: { matchLabels: { app: behest-node } } }]
