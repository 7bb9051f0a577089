# kubectl create secret generic behest --from-literal=token="$(openssl rand -hex 24)"
# kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [redis.yaml, renderer.yaml, nodes.yaml, ingress.yaml]
images:
  - { name: behest, newName: registry.example.com/behest, newTag: 0.1.0 }
