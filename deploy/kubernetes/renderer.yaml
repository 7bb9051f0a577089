apiVersion: apps/v1
kind: Deployment
metadata:
  name: behest-renderer
spec:
  replicas: 1
  selector:
    matchLabels: { app: behest-renderer }
  template:
    metadata:
      labels: { app: behest-renderer }
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add BEHEST_* variables of its own for each Service.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        fsGroup: 1000
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: renderer
          image: behest
          args: [renderer]
          ports: [{ name: http, containerPort: 7420 }]
          env:
            - name: BEHEST_TOKEN
              valueFrom: { secretKeyRef: { name: behest, key: token } }
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 1Gi }
          readinessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
---
apiVersion: v1
kind: Service
metadata:
  name: behest-renderer
spec:
  selector: { app: behest-renderer }
  ports: [{ name: http, port: 7420, targetPort: http }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: behest-renderer
spec:
  podSelector:
    matchLabels: { app: behest-renderer }
  policyTypes: [Ingress]
  ingress:
    - from: [{ podSelector: { matchLabels: { app: behest-node } } }]
