# The annotations are ingress-nginx's. Another controller needs the same three settings in its own words.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: behest
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 16m
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3700"
spec:
  ingressClassName: nginx
  tls: [{ hosts: [behest.example.com], secretName: behest-tls }]
  rules:
    - host: behest.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend: { service: { name: behest-node, port: { name: http } } }
